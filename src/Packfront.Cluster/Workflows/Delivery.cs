namespace Packfront.Cluster;

/// <summary>A task's result: the bytes themselves if they are few, and otherwise a parcel.</summary>
internal sealed record Delivery(int Task, byte[]? Bytes, Parcel? Parcel)
{
    /// <summary>A batch of results this large, in base 64, stays under the 10 MB of history at which the server starts to warn.</summary>
    public const int MostBytes = 12_000;
}
