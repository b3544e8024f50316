using System.Diagnostics;

namespace Packfront.Cluster.Tests;

internal static class Wait
{
    /// <summary>Far longer than anything takes on a busy machine. It only turns a hang into a failure.</summary>
    public static readonly TimeSpan Longest = TimeSpan.FromMinutes(3);

    public static Task UntilAsync(Func<bool> condition) => UntilAsync(() => Task.FromResult(condition()));

    public static async Task UntilAsync(Func<Task<bool>> condition)
    {
        for (var clock = Stopwatch.StartNew(); !await condition(); await Task.Delay(50, TestContext.Current.CancellationToken))
        {
            Assert.True(clock.Elapsed < Longest, "What was awaited never happened.");
        }
    }
}
