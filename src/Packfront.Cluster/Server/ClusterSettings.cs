using Packfront.Lab.Studies;

namespace Packfront.Cluster;

/// <summary>Where the cluster is, and how to speak of it.</summary>
/// <param name="Address">The Temporal server, as <c>HOST:PORT</c>.</param>
/// <param name="Note">Tells the user of a wait or a change. It is called on any thread.</param>
internal sealed record ClusterSettings(string Address, Action<string> Note)
{
    /// <summary>The task queue on which workers of every version answer a roll call.</summary>
    public const string CommonQueue = "packfront";

    public string Version { get; init; } = RunOutcome.ThisVersion;

    /// <summary>How long the server, or a worker, has to answer.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>Each version has a task queue of its own, so no worker is ever given another's work.</summary>
    public string Queue => $"{CommonQueue}-{Version}";
}
