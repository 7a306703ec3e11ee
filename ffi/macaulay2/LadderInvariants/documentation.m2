doc ///
  Key
    LadderInvariants
    Copies
  Headline
    special fiber rings of ladder determinantal modules
  Description
    Text
      The module $M$ is a direct sum of copies of the ideal of maximal minors of a ladder matrix, and the option
      {\tt Copies} says how many. This package gets the invariants and the equations of the special fiber ring $F(M)$
      from the command {\tt ladder}, which it looks for with @TO findProgram@.
    Example
      (ladderInvariants({{1,5},{3,6},{4,9}}, Copies => 2))#"multiplicity"
///

doc ///
  Key
    ladderInvariants
    (ladderInvariants, List)
    (ladderInvariants, Matrix)
    [ladderInvariants, Copies]
  Headline
    the invariants of the special fiber ring
  Usage
    ladderInvariants L
  Inputs
    L:{List,Matrix}
      the first and last column of each row, from 1, or a matrix whose nonzero entries are distinct variables
    Copies => ZZ
      the number of copies of the ideal of maximal minors in the module
  Description
    Text
      The hash table has the keys of the command's JSON. A multiplicity past the limits is @TO null@, and the
      key {\tt multiplicity\_log2} then has bounds on its logarithm.
    Example
      ladderInvariants {{1,5},{3,6},{4,9}}
///

doc ///
  Key
    ladderMatrix
    (ladderMatrix, List)
    [ladderMatrix, CoefficientRing]
  Headline
    the matrix of a ladder
  Usage
    ladderMatrix L
  Inputs
    L:List
      the first and last column of each row, from 1
    CoefficientRing => Ring
      the coefficients of the new polynomial ring
  Description
    Text
      The rows are sorted, and each entry is indexed by its row and column, from 1.
    Example
      ladderMatrix {{1,3},{2,4}}
///

doc ///
  Key
    ladderHilbertSeries
    (ladderHilbertSeries, List)
    (ladderHilbertSeries, Matrix)
    [ladderHilbertSeries, Copies]
    [ladderHilbertSeries, Reduce]
  Headline
    the Hilbert series of the special fiber ring
  Usage
    ladderHilbertSeries L
  Inputs
    L:{List,Matrix}
      the first and last column of each row, from 1, or a matrix whose nonzero entries are distinct variables
    Copies => ZZ
      the number of copies of the ideal of maximal minors in the module
    Reduce => Boolean
      whether to cancel common factors, which is required past 20,000 generators
  Description
    Text
      The result is that of @TO hilbertSeries@.
    Example
      ladderHilbertSeries({{1,5},{3,6},{4,9}}, Reduce => true)
///

doc ///
  Key
    ladderHilbertPolynomial
    (ladderHilbertPolynomial, List)
    (ladderHilbertPolynomial, Matrix)
    [ladderHilbertPolynomial, Copies]
    [ladderHilbertPolynomial, Projective]
  Headline
    the Hilbert polynomial of the special fiber ring
  Usage
    ladderHilbertPolynomial L
  Inputs
    L:{List,Matrix}
      the first and last column of each row, from 1, or a matrix whose nonzero entries are distinct variables
    Copies => ZZ
      the number of copies of the ideal of maximal minors in the module
    Projective => Boolean
      whether to write it in the Hilbert polynomials of projective spaces
  Description
    Text
      The result is that of @TO hilbertPolynomial@.
    Example
      ladderHilbertPolynomial({{1,3},{2,4}}, Projective => false)
///

doc ///
  Key
    ladderFiberIdeal
    (ladderFiberIdeal, List)
    (ladderFiberIdeal, Matrix)
    [ladderFiberIdeal, Copies]
    [ladderFiberIdeal, CoefficientRing]
  Headline
    the ideal that defines the special fiber ring
  Usage
    ladderFiberIdeal L
  Inputs
    L:{List,Matrix}
      the first and last column of each row, from 1, or a matrix whose nonzero entries are distinct variables
    Copies => ZZ
      the number of copies of the ideal of maximal minors in the module
    CoefficientRing => Ring
      by default that of the matrix, or the rationals for a list
  Description
    Text
      A variable is indexed by increasing columns of the matrix, counted from 1, and then a copy. It stands for the
      minor on these columns. The generators are declared to be a Groebner basis, which is not reduced.
    Example
      R = QQ[a..f];
      ladderFiberIdeal matrix{{b,0,a,c},{d,f,0,e}}
///
