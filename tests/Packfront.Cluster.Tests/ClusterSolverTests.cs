namespace Packfront.Cluster.Tests;

public sealed class ClusterSolverTests(Server server) : IClassFixture<Server>
{
    private static readonly Problem Endless = RandomProblem.Of("plain", seed: 1, items: 200, goals: 4, limits: 4);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_gap_that_is_asked_for_is_proven_of_the_whole_front()
    {
        await server.StartAsync();
        await using var worker = new NearWorker(server.Settings);
        var problem = RandomProblem.Of("plain", seed: 3, items: 150, goals: 2, limits: 2);
        var front = await ClusterSolver.SolveAsync(server.Settings, problem, new() { Gap = 0.002 }, Token);

        Assert.InRange(front.Gap!.Value, 0, 0.002);
        Assert.All(Solver.Solve(problem, cancellationToken: Token).Plans, best =>
            Assert.Contains(front.Plans, plan => BruteForce.Covers(problem, plan.Goals, best.Goals, front.Tolerances)));
    }

    [Fact]
    public async Task The_time_limit_ends_the_slabs_and_leaves_a_gap()
    {
        await server.StartAsync();
        await using var worker = new NearWorker(server.Settings, slots: 1);
        var front = await ClusterSolver.SolveAsync(server.Settings, Endless, new() { TimeLimit = TimeSpan.FromSeconds(1) }, Token);
        Assert.Equal((FrontStatus.Approximate, StopReason.TimeLimit), (front.Status, front.StopReason));
        Assert.True(front.Gap > 0);
    }

    [Fact]
    public async Task A_cancelled_solve_keeps_what_the_workers_had_found()
    {
        var connection = await server.StartAsync();
        await using var worker = new NearWorker(server.Settings, slots: 1);
        var options = new SolveOptions { TimeLimit = TimeSpan.Zero };
        var owner = ClusterSolver.OwnerOf(options, SlabsBrief.ContentOf(Endless));
        await Job.StartAsync(connection, owner, new SlabsBrief(SlabsBrief.ContentOf(Endless), [], 0, TimeLimit: null), Token);
        await Server.UntilStartedAsync(connection, await Server.WatchAsync(connection, owner), tasks: 1);

        // This client has no time, so it attaches and soon cancels.
        var front = await ClusterSolver.SolveAsync(server.Settings, Endless, options, Token);
        Assert.True(front.Plans.Count > Solver.Solve(Endless, options, Token).Plans.Count);
        Assert.Null(await Job.FindAsync(connection, owner, Token));
    }

    [Fact]
    public async Task A_front_of_a_million_points_passes_through_the_server()
    {
        var parcels = new Parcels(await server.StartAsync());

        // With these values every selection is on the front.
        var problem = Problem.From(Enumerable.Range(0, 20), item => Invariant($"i{item}")).Maximize("up", item => 1 << item).Minimize("down", item => 1 << item).Build();
        ulong[] selections = [.. Enumerable.Range(0, 1 << 20).Select(selection => (ulong)selection)];
        new Random(1).Shuffle(selections);
        var packed = new SlabFront(selections, selections.Length, [0, 0], StopReason.Completed, "core-search").Pack();
        Assert.True(packed.Length > 2 << 20);

        var merger = new FrontMerger(Solver.Solve(problem, new() { TimeLimit = TimeSpan.Zero }, Token), slabs: 1, Workers.Single);
        merger.Add(0, SlabFront.Unpack((await parcels.FetchAsync(await parcels.SendAsync(packed, keepFor: null, Token), Token))!, problem));
        var front = merger.ToFront(StopReason.Cancelled);
        Assert.Equal((FrontStatus.Exact, 1 << 20), (front.Status, front.Plans.Count));
    }
}
