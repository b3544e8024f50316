using Packfront.Formats.Tables;

namespace Packfront.Formats.Benchmarks;

/// <summary>Recognises a benchmark format by how the file opens, so that a fault further down gets that format's own message.</summary>
internal static class BenchmarkFile
{
    /// <summary>Returns the file's problems, or null if it is in no benchmark format.</summary>
    public static IReadOnlyList<Source>? TryRead(string file, string text)
    {
        var opening = new Tokens(file, text, "text");
        var lines = new[] { opening.Line(), opening.Line(), opening.Line(), opening.Line() };
        return (NumbersOn(lines[0]), NumbersOn(lines[1]), NumbersOn(lines[2])) switch
        {
            (1, 1, > 1) => [NextRelease.Read(file, text)],
            (1, 1, 1) when lines[1][0].Text == "1" && NextRelease.TryRead(file, text) is { } release => [release],
            _ => Knapsacks(file, text, lines)?.Select(instance => instance.ToSource(file)).ToList(),
        };
    }

    private static List<Instance>? Knapsacks(string file, string text, List<Cell>[] lines)
    {
        var (first, second, third, fourth) = (NumbersOn(lines[0]), NumbersOn(lines[1]), NumbersOn(lines[2]), NumbersOn(lines[3]));
        return (first, second, third, fourth) switch
        {
            (1, 1, 1, _) when lines[3] is [{ Text: ['[', ..] }, ..] => [KirlikSayin.Read(file, text)],
            (1, 1, 1, _) when lines[3].Count > 1 => [VOptLib.ReadTwoBudgets(file, text)],
            (1, 1, 1, _) => [VOptLib.ReadColumns(file, text)],
            (1, 3, _, _) => OrLibrary.ReadCounted(file, text),
            (2, 1, _, _) => [Mobkp.Read(file, text)],
            _ when ZitzlerThiele.Opens(lines[0]) => [ZitzlerThiele.Read(file, text)],
            _ when VOptLib.IsTagged(file, text) => [VOptLib.ReadTagged(file, text)],
            _ when OrLibrary.IsNamed(file, text) => OrLibrary.ReadNamed(file, text),
            _ => null,
        };
    }

    private static int NumbersOn(List<Cell> line) => line.TrueForAll(Tokens.IsNumber) ? line.Count : 0;
}
