using System.Runtime.ExceptionServices;

namespace Packfront;

/// <summary>Runs loops on at most a fixed number of threads.</summary>
internal sealed class Workers(int threads)
{
    public static Workers Single { get; } = new(1);

    public int Threads => threads;

    /// <summary>Calls <paramref name="body"/> once for each index below <paramref name="count"/>, starting them in order.</summary>
    public void For(int count, Action<int> body)
    {
        var next = -1;
        void Drain(int worker)
        {
            for (int index; (index = Interlocked.Increment(ref next)) < count;)
            {
                body(index);
            }
        }

        var used = Math.Min(threads, count);
        if (used <= 1)
        {
            Drain(0);
            return;
        }
        try
        {
            Parallel.For(0, used, new ParallelOptions { MaxDegreeOfParallelism = used, TaskScheduler = TaskScheduler.Default }, Drain);
        }
        catch (AggregateException failures)
        {
            // Callers should see the same exception on any number of threads.
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
