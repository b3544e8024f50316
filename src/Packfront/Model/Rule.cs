namespace Packfront;

/// <summary>A condition on one item, or between two, that every plan must meet.</summary>
public sealed class Rule
{
    internal Rule(RuleKind kind, int itemIndex, int? otherIndex = null)
    {
        Kind = kind;
        ItemIndex = itemIndex;
        OtherIndex = otherIndex;
    }

    /// <summary>What it demands.</summary>
    public RuleKind Kind { get; }

    /// <summary>The position of its item in <see cref="Problem.Items"/>.</summary>
    public int ItemIndex { get; }

    /// <summary>The position of the item that is needed or conflicted with; null for a rule on one item.</summary>
    public int? OtherIndex { get; }
}
