namespace Packfront.Lab;

/// <summary>How a candidate compared with an archive's members when it was offered.</summary>
internal enum Standing
{
    /// <summary>A member dominates or equals it.</summary>
    Covered,

    /// <summary>Neither it nor any member dominates the other.</summary>
    Level,

    /// <summary>It dominates a member.</summary>
    Dominates,
}
