namespace Packfront.Cluster;

/// <summary>What a solve's heartbeat says of it.</summary>
internal sealed record Pulse(int Task, int Plans, double? Gap);
