namespace Packfront;

/// <summary>How a plan's total must compare with a limit's bound.</summary>
public enum Relation
{
    /// <summary>The total may not exceed the bound.</summary>
    AtMost,

    /// <summary>The total may not fall below the bound.</summary>
    AtLeast,

    /// <summary>The total must equal the bound.</summary>
    Exactly,
}
