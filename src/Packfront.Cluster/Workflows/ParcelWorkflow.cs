using Temporalio.Workflows;

namespace Packfront.Cluster;

/// <summary>Does nothing. Its input is a piece of a <see cref="Parcel"/>, which is read back from its history.</summary>
[Workflow("Parcel")]
internal sealed class ParcelWorkflow
{
    [WorkflowRun]
    public Task RunAsync(byte[] _) => Task.CompletedTask;
}
