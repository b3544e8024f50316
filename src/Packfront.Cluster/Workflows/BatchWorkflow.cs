using Temporalio.Workflows;

namespace Packfront.Cluster;

/// <summary>Puts some tasks on the queue, all at once. Their results stay in its history, where the client reads them.</summary>
[Workflow("Batch")]
internal sealed class BatchWorkflow
{
    /// <summary>The most pending activities that Temporal advises for one workflow.</summary>
    public const int MostTasks = 500;

    private static readonly ActivityOptions Options = new()
    {
        StartToCloseTimeout = JobWorkflow.Lifetime,
        HeartbeatTimeout = TimeSpan.FromSeconds(10),

        // Machines come and go, but a task that has cost this many is what kills them.
        RetryPolicy = new() { MaximumAttempts = 10, BackoffCoefficient = 1.5f },

        // A solve that is cancelled still delivers its front so far.
        CancellationType = ActivityCancellationType.WaitCancellationCompleted,
    };

    [WorkflowRun]
    public Task RunAsync(Order order) =>
        Workflow.WhenAllAsync(order.Split(1).Select(task => Workflow.ExecuteActivityAsync((Performer performer) => performer.PerformAsync(task), Options)).ToList());
}
