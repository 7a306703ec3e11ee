-- Installs the package under build/, which runs its examples, and then runs its tests.
installPackage("LadderInvariants", FileName => "ffi/macaulay2/LadderInvariants.m2",
    InstallPrefix => currentDirectory() | "build/macaulay2/", MakeLinks => false, MakeInfo => false,
    IgnoreExampleErrors => false, RerunExamples => true, RemakeAllDocumentation => true);
check("LadderInvariants", Verbose => true);
