# The tests of the Macaulay2 package.

.PHONY: test-macaulay2

# LADDER may name another build of the command, such as target/debug/ladder.
LADDER := build/ladder

test-macaulay2: $(LADDER) ## Install the Macaulay2 package as the docs say, and run its examples and tests
	scripts/require.sh M2:macaulay2
	ffi/macaulay2/test.sh $(LADDER)
