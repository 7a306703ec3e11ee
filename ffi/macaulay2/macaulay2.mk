# The tests of the Macaulay2 package.

.PHONY: test-macaulay2

test-macaulay2: build/ladder ## Install the Macaulay2 package under build/, and run its examples and tests
	scripts/require.sh M2:macaulay2
	PATH='$(CURDIR)/build':"$$PATH" M2 --script ffi/macaulay2/test.m2
