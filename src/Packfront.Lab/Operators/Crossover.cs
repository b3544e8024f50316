namespace Packfront.Lab;

/// <summary>How two parents' bits are mixed.</summary>
public enum Crossover
{
    /// <summary>The bits from a random place on come from the second parent.</summary>
    OnePoint,

    /// <summary>Each bit comes from either parent, by a fair coin.</summary>
    Uniform,
}
