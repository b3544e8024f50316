using System.Diagnostics;

namespace Packfront.Comparison;

/// <summary>A program and its arguments, measured as a whole process.</summary>
internal sealed class Command(string program, params string[] args)
{
    /// <summary>The median wall time of each command. They take turns, so that a slow spell of the machine hits them alike.</summary>
    public static double[] MedianSeconds(int runs, params Command[] commands)
    {
        var rounds = Enumerable.Range(0, runs).Select(_ => Array.ConvertAll(commands, command => command.Run().Seconds)).ToList();
        return [.. commands.Select((_, index) => rounds.Select(round => round[index]).Order().ElementAt(runs / 2))];
    }

    /// <summary>The peak resident memory, from a run of its own because watching it takes time from the program.</summary>
    public double PeakMegabytes()
    {
        var peak = 0L;
        Run(process =>
        {
            try
            {
                for (; !process.WaitForExit(1); process.Refresh())
                {
                    peak = Math.Max(peak, process.PeakWorkingSet64);
                }
            }
            catch (InvalidOperationException) when (process.HasExited)
            {
                // It ended between the two questions.
            }
        });
        return peak / 1e6;
    }

    public (double Seconds, string Output) Run(Action<Process>? watch = null)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo(program, args) { UseShellExecute = false, RedirectStandardOutput = true, RedirectStandardError = true })!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        watch?.Invoke(process);
        process.WaitForExit();
        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0 ? (seconds, output.GetAwaiter().GetResult())
            : throw new InvalidOperationException($"{program} failed:\n{output.GetAwaiter().GetResult()}{error.GetAwaiter().GetResult()}");
    }
}
