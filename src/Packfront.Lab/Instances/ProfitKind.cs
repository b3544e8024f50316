namespace Packfront.Lab;

/// <summary>How a generated item's profit relates to its weight.</summary>
public enum ProfitKind
{
    /// <summary>Not at all: both are whole numbers from 10 to 100, as in all five papers.</summary>
    Uniform,

    /// <summary>The profit is within 10 of the weight, and at least 1.</summary>
    WeaklyCorrelated,

    /// <summary>The profit is the weight plus 10.</summary>
    StronglyCorrelated,
}
