namespace Packfront.Cluster;

/// <summary>Bytes of any length, kept on the server in pieces; see <see cref="Parcels"/>.</summary>
internal sealed record Parcel(string Id, int Pieces)
{
    public string IdOf(int piece) => Invariant($"packfront/parcel/{Id}/{piece}");
}
