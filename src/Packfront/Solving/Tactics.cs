namespace Packfront.Solving;

/// <summary>Where the search changes from one method to another. Every setting gives the same front; tests use them to reach each method.</summary>
internal sealed record Tactics
{
    /// <summary>Fewer rules than this are cheaper to price as rows than to follow through a diagram.</summary>
    public int FewestDiagramRows { get; init; } = 9;

    public int WidestDiagram { get; init; } = 1024;

    /// <summary>With more priced rows than this, the back end is asked first.</summary>
    public int MostPricedRows { get; init; } = 64;

    /// <summary>Whether the first passes list by dynamic programming or by joins; by default the former only with a diagram.</summary>
    public bool? StartsWithStates { get; init; }

    /// <summary>Whether to spread plans first even where the front looks small.</summary>
    public bool AlwaysSpreads { get; init; }

    /// <summary>Whether to search each number of items apart, straight away and to the end, even where no goal calls for it.</summary>
    public bool AlwaysSplits { get; init; }

    /// <summary>Steps of search, a few nanoseconds each, before a model that is no plain knapsack may go to the back end.</summary>
    public long Patience { get; init; } = 400_000_000;
}
