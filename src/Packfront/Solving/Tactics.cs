namespace Packfront.Solving;

/// <summary>
/// Where the search changes from one method to another. Every setting gives the same front; tests use them to reach each method.
/// </summary>
internal sealed record Tactics
{
    /// <summary>Stages to run instead of the solver's own list.</summary>
    public Func<SearchState, Stage[]>? Stages { get; init; }

    /// <summary>The steps of the first turn. Later ones are longer.</summary>
    public long FirstAllowance { get; init; } = 1_000_000;

    /// <summary>Each round of presolve is a pass over all the data, and later ones rarely find anything.</summary>
    public int PresolveRounds { get; init; } = 8;

    /// <summary>Fewer rules than this are cheaper to price as rows than to follow through a diagram.</summary>
    public int FewestDiagramRows { get; init; } = 9;

    public int WidestDiagram { get; init; } = 1024;

    /// <summary>With more priced rows than this, the passes are a last resort.</summary>
    public int MostPricedRows { get; init; } = 64;

    /// <summary>On a knapsack with no more budgets than this, a general solver is slower however hard the instance.</summary>
    public int MostPlainRows { get; init; } = 12;

    /// <summary>Whether branch and bound takes part; by default on all but plain knapsacks with few budgets.</summary>
    public bool? Branches { get; init; }

    /// <summary>A relaxation turns sparse with more cells than this for each term, row and column of its program.</summary>
    public double MostCellsPerTerm { get; init; } = 20;

    /// <summary>The passes use one thread up to this many items times goals, one goal counting as two.</summary>
    public int MostEntriesOnOneThread { get; init; } = 64;

    /// <summary>Whether the first passes list by dynamic programming or by joins; by default the former only with a diagram.</summary>
    public bool? StartsWithStates { get; init; }

    /// <summary>Whether to fill holes first even where the front looks small.</summary>
    public bool AlwaysFills { get; init; }

    /// <summary>The base-2 logarithm of the number of flip sets that a hole's first search covers.</summary>
    public double FirstHoleLogSets { get; init; } = 15;

    /// <summary>
    /// A probe of a hole needs this many items for each doubling of its flip sets. Among fewer it would meet a large share of all plans,
    /// which the passes list only once.
    /// </summary>
    public double ProbeItemsPerDoubling { get; init; } = 6;

    /// <summary>Whether to search each number of items apart, straight away and to the end, even where no goal calls for it.</summary>
    public bool AlwaysSplits { get; init; }

    /// <summary>Steps of search before the back end may join in on a model that is no plain knapsack.</summary>
    public long Patience { get; init; } = 400_000_000;
}
