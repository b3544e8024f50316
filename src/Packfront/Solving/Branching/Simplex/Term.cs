namespace Packfront.Solving.Branching.Simplex;

/// <summary>One nonzero of a sparse row or column.</summary>
internal record struct Term(int Index, double Value);
