namespace Packfront.Solving.Proof;

/// <summary>A run of open corners: the unit in which threads share them.</summary>
/// <remarks>A corner is stored as the point that holds it up in each goal. It lies one unit above each such point, in that goal.</remarks>
internal sealed class CornerBlock(int goals)
{
    public const int Capacity = 256;

    /// <summary>The effort of a pinned corner: below any other, so that no cut wins it.</summary>
    public const float Pinned = float.MinValue;

    private readonly int[] supports = new int[Capacity * goals];

    public int Count { get; set; }

    /// <summary>For each corner, the index of the cut that closes it most cheaply.</summary>
    public int[] Cuts { get; } = new int[Capacity];

    /// <summary>For each corner, its effort under that cut.</summary>
    public float[] Efforts { get; } = new float[Capacity];

    public ReadOnlySpan<int> SupportsOf(int corner) => supports.AsSpan(corner * goals, goals);

    /// <summary>Gives a corner to the cut made for it, for this pass. A deep corner looks alike from every cut, so that one might not win it.</summary>
    public void Pin(int corner, int cut) => (Cuts[corner], Efforts[corner]) = (cut, Pinned);

    /// <summary>Appends a corner. While a block is being thinned, the supports may be its own.</summary>
    public void Add(ReadOnlySpan<int> cornerSupports, int cut, float effort)
    {
        cornerSupports.CopyTo(supports.AsSpan(Count * goals));
        (Cuts[Count], Efforts[Count]) = (cut, effort);
        Count++;
    }
}
