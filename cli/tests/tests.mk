# The command's tests against other programs.

.PHONY: test-printouts

test-printouts: build/ladder ## Read what Python's libraries, Julia, R, Octave and four algebra systems print
	scripts/require.sh M2:macaulay2 Singular:singular-ui Rscript:r-base-core octave-cli:octave maxima:maxima gap:gap-core
	scripts/venv.sh cli/tests/requirements.txt python cli/tests/printouts.py build/ladder
