namespace Packfront.Lab;

/// <summary>How a weight vector turns several goals into one.</summary>
public enum Scalarizing
{
    /// <summary>Maximise the weighted sum of the goals.</summary>
    WeightedSum,

    /// <summary>Minimise the largest weighted distance from a reference point.</summary>
    Tchebycheff,
}
