# The command's tests against other programs.

.PHONY: test-printouts

test-printouts: build/ladder
	scripts/require.sh M2:macaulay2 Singular:singular-ui
	scripts/venv.sh cli/tests/requirements.txt python cli/tests/printouts.py build/ladder
