using System.Text.Json.Serialization;

namespace Packfront.Cluster;

/// <summary>All that a worker needs for the tasks of one job. It is data alone: these two kinds are all that a worker will do.</summary>
[JsonDerivedType(typeof(RunsBrief), "runs")]
[JsonDerivedType(typeof(SlabsBrief), "slabs")]
internal abstract record Brief
{
    internal abstract int Tasks { get; }

    /// <summary>Does one task on the calling thread.</summary>
    /// <param name="task">Its number.</param>
    /// <param name="resources">What the worker allows a solve.</param>
    /// <param name="cancellationToken">Ends it early, with an exception unless a part is worth having.</param>
    public abstract byte[] Perform(int task, SolveOptions resources, CancellationToken cancellationToken);
}
