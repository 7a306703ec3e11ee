newPackage("LadderInvariants",
    Version => "0.3.0",
    Headline => "special fiber rings and Rees algebras of ladder determinantal modules",
    Keywords => {"Commutative Algebra"},
    AuxiliaryFiles => true)

-- Macaulay2 takes any folder named share/Macaulay2 for a part of a whole installation, and `help` fails if the
-- rest is missing. The package then gets the prefix that it would have in any other folder.
isInstallation = prefix -> any(values Layout, layout -> isDirectory(prefix | replace("PKG", ".", layout#"packagelib")))
if currentPackage#?"package prefix" and not isInstallation currentPackage#"package prefix"
then currentPackage#"package prefix" = prefixDirectory

-- Each file exports its own names.
load "./LadderInvariants/input.m2"
load "./LadderInvariants/command.m2"
load "./LadderInvariants/numbers.m2"
load "./LadderInvariants/listings.m2"
load "./LadderInvariants/rings.m2"

beginDocumentation()
load "./LadderInvariants/documentation.m2"
load "./LadderInvariants/tests.m2"
