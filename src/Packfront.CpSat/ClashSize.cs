namespace Packfront.CpSat;

/// <summary>What is proven about the size of a <see cref="Clash"/>.</summary>
public enum ClashSize
{
    /// <summary>No clash has fewer members.</summary>
    Smallest,

    /// <summary>Every member is needed, but time ran out before another, smaller clash was ruled out.</summary>
    Irreducible,

    /// <summary>The members do clash, but time ran out before each was shown to be needed.</summary>
    Unproven,
}
