namespace Packfront;

/// <summary>A limit or a rule in the normal form: <c>Least ≤ Σ Values[i]·x[Items[i]] ≤ Most</c>.</summary>
/// <remarks>The absolute values sum to at most <see cref="long.MaxValue"/>. An open side is the end of the 64-bit range.</remarks>
/// <param name="Items">The items with an entry, ascending.</param>
/// <param name="Values">Their entries, none of them zero.</param>
/// <param name="Least">The least total allowed. It exceeds <paramref name="Most"/> for an equation that no whole total meets.</param>
/// <param name="Most">The greatest total allowed.</param>
internal sealed record Row(int[] Items, long[] Values, long Least, long Most)
{
    public static Row Of(Limit limit)
    {
        var units = limit.Column.Units;
        var count = units.Length - units.AsSpan().Count(0);
        var (items, values) = (new int[count], new long[count]);
        for (int member = 0, at = 0; member < units.Length; member++)
        {
            if (units[member] != 0)
            {
                (items[at], values[at++]) = (limit.Among?.Members[member] ?? member, units[member]);
            }
        }

        var (most, negatedLeast) = (limit.Column.Floor(limit.Bound), limit.Column.Floor(-limit.Bound));

        // A minimum past the 64-bit range has no negation, and no total meets it.
        return limit.Relation == Relation.AtMost ? new Row(items, values, long.MinValue, most)
            : negatedLeast == long.MinValue ? new Row(items, values, 1, 0)
            : new Row(items, values, -negatedLeast, limit.Relation == Relation.AtLeast ? long.MaxValue : most);
    }

    public static Row Of(Rule rule)
    {
        var (item, other) = (rule.ItemIndex, rule.OtherIndex ?? rule.ItemIndex);
        return rule.Kind switch
        {
            RuleKind.Require => new Row([item], [1], 1, long.MaxValue),
            RuleKind.Needs when item == other => new Row([], [], long.MinValue, 0),
            RuleKind.Needs => new Row([Math.Min(item, other), Math.Max(item, other)], item < other ? [1, -1] : [-1, 1], long.MinValue, 0),
            RuleKind.Conflicts when item != other => new Row([Math.Min(item, other), Math.Max(item, other)], [1, 1], long.MinValue, 1),
            _ => new Row([item], [1], long.MinValue, 0),
        };
    }

    public long TotalOf(ReadOnlySpan<ulong> selection)
    {
        var total = 0L;
        for (var at = 0; at < Items.Length; at++)
        {
            total += (selection[Items[at] >> 6] >> Items[at] & 1) == 0 ? 0 : Values[at];
        }
        return total;
    }

    public bool Allows(long total) => total >= Least && total <= Most;

    /// <summary>An entry for each of the problem's items, zeros included.</summary>
    public long[] ToDense(int items)
    {
        var dense = new long[items];
        for (var at = 0; at < Items.Length; at++)
        {
            dense[Items[at]] = Values[at];
        }
        return dense;
    }
}
