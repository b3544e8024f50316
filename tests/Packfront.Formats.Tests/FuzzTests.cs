using System.Text;
using Packfront.Formats.Results;
using Packfront.Formats.Tests.Benchmarks;

namespace Packfront.Formats.Tests;

/// <summary>Damaged input may give a result or an <see cref="InputException"/>, and nothing else.</summary>
public sealed class FuzzTests
{
    private static readonly string[] Splinters =
        ["", "\"", ",", ";", ".", "-", "\n", "\r", " ", "0", "9", "e9", "e-40", "%", "€", "(", ")", "[", "]", "{", "#", "\\uD800", "\0", "null", "<", "=", "Total", "99999999999999999999999999999"];

    [Fact]
    public void Tables() => Fuzz(
        ["Title\nname,cost,gain\np,\"1,250.5\",4\nq,$3,(2)\nr,1e2,5\nTotal,1353.5,7\n\nnote", "name;cost;gain\np;1.250;4,5 %\nq;3;2 %"],
        bytes => ProblemFile.Read("t", bytes, Reading.Asking("gain", "cost <= 40%")));

    [Fact]
    public void Benchmark_files() => Fuzz(Samples.All, bytes => ProblemFile.Read("t", bytes, new ReadOptions()));

    [Fact]
    public void Limits() => Fuzz(["cost <= 40%", "\"cost\" >= -1.5e2"], bytes => Reading.Read("name,cost\np,1.25", Reading.Asking("count", Encoding.UTF8.GetString(bytes))));

    [Fact]
    public void Results() => Fuzz([.. Directory.GetFiles(Repository.File("tests/Packfront.Formats.Tests/Results/Frozen")).Order().Select(File.ReadAllText)], bytes =>
    {
        var stored = StoredResultReader.Read("t", new MemoryStream(bytes));
        return ResultCheck.FaultsOf(stored).Count == 0 ? stored.ToFront() : stored;
    });

    private static void Fuzz(string[] samples, Func<byte[], object> read)
    {
        var (accepted, refused) = (0, 0);
        for (var seed = 0; seed < 6000; seed++)
        {
            var random = new Random(seed);
            var bytes = Encoding.UTF8.GetBytes(samples[seed % samples.Length]);
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(bytes.Length + 1);
                var splinter = random.Next(20) == 0 ? [(byte)random.Next(256)] : Encoding.UTF8.GetBytes(Splinters[random.Next(Splinters.Length)]);
                bytes = [.. bytes[..at], .. splinter, .. bytes[Math.Min(bytes.Length, at + (random.Next(30) == 0 ? 999 : random.Next(3)))..]];
            }

            var failure = Record.Exception(() => read(bytes));
            Assert.True(failure is null or InputException, Invariant($"seed {seed}:\n{Encoding.UTF8.GetString(bytes)}\n{failure}"));
            (accepted, refused) = failure is null ? (accepted + 1, refused) : (accepted, refused + 1);
        }
        Assert.True(accepted > 50 && refused > 50, "The damage should be mild enough to reach both ends.");
    }
}
