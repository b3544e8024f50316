using System.Globalization;
using Packfront.Comparison;

// Prints the measured tables of the manual.
if (args is ["page"])
{
    return await PageTable.PrintAsync();
}

Action<Programs>? measure = args switch
{
    ["exact"] => programs => Exact(programs, cap: 300),
    ["exact", var text] when int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var cap) => programs => Exact(programs, cap),
    ["algorithms", .. { Length: <= 1 } python] => programs => Algorithms(programs, python.FirstOrDefault()),
    ["jobs"] => programs => JobTables.Print(programs.Tool, TimeSpan.FromSeconds(30)),
    ["jobs", var text] when int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var cap) =>
        programs => JobTables.Print(programs.Tool, TimeSpan.FromSeconds(cap)),
    ["anytime"] => Anytime,
    ["cluster"] => Cluster,
    _ => null,
};
if (measure is null && args is not (["long"] or ["quality", .. { Length: <= 1 }]))
{
    Console.Error.WriteLine("""
        usage: dotnet run --project benchmarks/Packfront.Comparison -c Release -- TABLES
          exact [SECONDS]       beside the sketch and CP-SAT, with CP-SAT's time cap; 0 leaves it out
          jobs [SECONDS]        real jobs with rules beside CP-SAT, with its time cap for each; and two next-release problems
          anytime               quality after a second, the gap after ten, hard classes, large tables and threads
          long                  two large exact fronts, in up to ten minutes each
          page                  the size and speed of a page of 50,000 plans, in Chromium
          cluster               two workers on a Temporal server beside two local threads, and the cost model; run .ci/temporal first
          algorithms [PYTHON]   the papers' algorithms, and beside pymoo if given a Python that has it
          quality [PYTHON]      hypervolume against time, drawn into docs/images; likewise with pymoo
        """);
    return 2;
}
if (!File.Exists("Packfront.slnx") || !Directory.Exists(Programs.Shared))
{
    Console.Error.WriteLine("Run this from the root of the checkout, with the public instances and the sketch in ../shared.");
    return 2;
}

// These two run in this process, and need no program built.
if (args is ["long"])
{
    AnytimeTables.LongSolves();
    return 0;
}
if (measure is null)
{
    QualityPlots.Draw(args.ElementAtOrDefault(1));
    return 0;
}
using (var programs = new Programs())
{
    measure(programs);
}
return 0;

static void Exact(Programs programs, int cap)
{
    var tables = new ExactTables(programs);
    tables.StartUp();
    tables.BesideTheSketch();
    if (cap > 0)
    {
        tables.BesideCpSat(TimeSpan.FromSeconds(cap));
    }
}

static void Anytime(Programs programs)
{
    using var tables = new AnytimeTables(programs.Tool);
    tables.OneSecondAndTen();
    tables.HardClasses();
    tables.LargeTables();
    tables.Threads();
}

static void Cluster(Programs programs)
{
    using var tables = new ClusterTables(programs.Tool);
    tables.Print();
}

static void Algorithms(Programs programs, string? python)
{
    var tables = new AlgorithmTables(programs);
    AlgorithmTables.HypervolumeSpeed();
    if (python is not null)
    {
        tables.BesidePymoo(python);
    }
    tables.BesideTheDefaultEngine();
}
