namespace Packfront.Cluster.Tests;

public sealed class LimitTests(Server server) : IClassFixture<Server>
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void A_hundred_thousand_runs_make_one_job_whose_batches_hold_each_once()
    {
        var runs = Runs.Of(100_000, evaluations: 50_000);
        var brief = (RunsBrief)Packing.Unpack<Brief>(Packing.Pack<Brief>(RunsBrief.Of(runs)));
        var batches = new Order(new Parcel("brief", 1), 0, brief.Tasks).Split(BatchWorkflow.MostTasks).ToList();
        Assert.Equal(200, batches.Count);
        Assert.Equal(
            runs.Select(run => run.Seed),
            batches.SelectMany(batch => batch.Split(1)).SelectMany(task => brief.RequestsOf(task.First)).Select(run => run.Seed));
    }

    [Fact]
    public async Task A_job_of_more_than_one_batch_delivers_each_run_within_the_limits_on_history()
    {
        var connection = await server.StartAsync();
        await using var worker = new NearWorker(server.Settings, slots: 8);
        var runs = Runs.Of(BatchWorkflow.MostTasks + 3, evaluations: 1);
        var groups = Array.ConvertAll(runs, run => new RunsBrief.Run[] { new(0, 0, run.Seed, run.IsTraced) });
        await Job.StartAsync(connection, "long", new RunsBrief([Runs.Small], [runs[0].Setup], groups), Token);
        var batch = await Server.WatchAsync(connection, "long");

        Runs.AssertAsLocal(runs, await new ClusterExecutor(server.Settings, "long").RunAsync(runs, Token).ToListAsync(Token));
        var events = await Server.EventsOfAsync(connection, batch);
        Assert.InRange(events.Count, BatchWorkflow.MostTasks, 10_240);
        Assert.InRange(events.Sum(step => step.CalculateSize()) + (BatchWorkflow.MostTasks * Delivery.MostBytes * 4 / 3), 0, 10 << 20);
    }
}
