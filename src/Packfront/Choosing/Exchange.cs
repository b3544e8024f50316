namespace Packfront.Choosing;

/// <summary>What it takes to get from one selection to another, and what that does to the goals.</summary>
/// <param name="Added">The ids of the items that come in.</param>
/// <param name="Dropped">The ids of those that go.</param>
/// <param name="From">The goals' totals before.</param>
/// <param name="To">The plan that results.</param>
internal sealed record Exchange(string[] Added, string[] Dropped, IReadOnlyList<decimal> From, Plan To)
{
    public int Changes => Added.Length + Dropped.Length;

    public static Exchange Between(Proposal from, Plan to) => Between(from.Items, from.Goals, to);

    /// <summary>From the plan that stands for some totals before a scenario to the one that stands for it after; null if either front is empty.</summary>
    public static Exchange? Under(WhatIf whatIf, IReadOnlyList<decimal> totals) =>
        Shortlist.Of(whatIf.Before).InPlaceOf(totals) is { } from && Shortlist.Of(whatIf.After).InPlaceOf(from.Goals) is { } to
            ? Between(from.Items, from.Goals, to)
            : null;

    private static Exchange Between(IReadOnlyList<string> items, IReadOnlyList<decimal> totals, Plan to) =>
        new([.. to.Items.Except(items)], [.. items.Except(to.Items)], totals, to);
}
