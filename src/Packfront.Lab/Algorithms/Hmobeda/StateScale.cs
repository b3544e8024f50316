namespace Packfront.Lab;

/// <summary>The span that a goal's discrete states divide.</summary>
public enum StateScale
{
    /// <summary>From its least to its greatest possible total, as in the paper. Good plans then share about three of ten states.</summary>
    Possible,

    /// <summary>Its range over the selected plans.</summary>
    Population,
}
