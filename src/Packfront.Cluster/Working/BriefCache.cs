namespace Packfront.Cluster;

/// <summary>The briefs of the last few jobs, so that a worker fetches and parses each once, however many of its tasks it does.</summary>
internal sealed class BriefCache(Parcels parcels)
{
    private const int MostKept = 8;

    private readonly OrderedDictionary<Parcel, Task<Brief?>> kept = [];
    private readonly Lock gate = new();

    /// <returns>Null if the server no longer has it.</returns>
    public Task<Brief?> GetAsync(Parcel parcel, CancellationToken shutdown)
    {
        lock (gate)
        {
            if (!kept.Remove(parcel, out var brief) || brief.IsFaulted || brief.IsCanceled)
            {
                brief = FetchAsync(parcel, shutdown);
            }
            kept.Add(parcel, brief);
            if (kept.Count > MostKept)
            {
                kept.RemoveAt(0);
            }
            return brief;
        }
    }

    private async Task<Brief?> FetchAsync(Parcel parcel, CancellationToken shutdown) =>
        await parcels.FetchAsync(parcel, shutdown) is { } packed ? Packing.Unpack<Brief>(packed) : null;
}
