# The command's tests against other programs.

.PHONY: test-printouts

test-printouts: build/ladder ## Read what NumPy, pandas, SymPy, Macaulay2, Singular and Julia print
	scripts/require.sh M2:macaulay2 Singular:singular-ui
	scripts/venv.sh cli/tests/requirements.txt python cli/tests/printouts.py build/ladder
