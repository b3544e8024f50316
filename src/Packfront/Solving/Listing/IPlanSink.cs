namespace Packfront.Solving.Listing;

/// <summary>Takes the feasible plans that a search meets.</summary>
internal interface IPlanSink<T>
{
    /// <summary>Announces the piece of the search that the next plans come from.</summary>
    void Begin(long turn);

    /// <summary>If the plan with these lanes is kept, the caller must write its selection into the span given.</summary>
    bool TryKeep(ReadOnlySpan<T> lanes, out Span<ulong> selection);
}
