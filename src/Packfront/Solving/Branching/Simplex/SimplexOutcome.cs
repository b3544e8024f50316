namespace Packfront.Solving.Branching.Simplex;

/// <summary>
/// How some iterations of the dual simplex ended. These are beliefs in doubles, until a <see cref="Certificate"/> confirms them.
/// </summary>
internal enum SimplexOutcome
{
    Optimal,

    /// <summary>The objective fell below the cutoff.</summary>
    CutOff,

    Infeasible,

    /// <summary>The iterations allowed are spent.</summary>
    Unfinished,
}
