namespace Packfront.Solving.Resuming;

/// <summary>Where a search keeps its checkpoints.</summary>
internal interface ICheckpoints
{
    /// <summary>The one to carry on from, which must be of the same problem; null to start afresh.</summary>
    Checkpoint? Resumed { get; }

    /// <param name="elapsed">The time since the search began.</param>
    /// <param name="isLast">Whether the search is ending without an exact front.</param>
    bool IsDue(TimeSpan elapsed, bool isLast);

    /// <summary>The checkpoint shares the search's memory, and is valid only during the call.</summary>
    void Save(Checkpoint checkpoint);
}
