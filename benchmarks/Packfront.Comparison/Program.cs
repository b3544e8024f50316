using System.Globalization;
using Packfront.Comparison;

// Prints the tables of docs/performance.md. The one argument is CP-SAT's time cap in seconds; 0 leaves CP-SAT out.
var cap = 300;
if (args.Length > 1 || (args.Length == 1 && !int.TryParse(args[0], NumberStyles.None, CultureInfo.InvariantCulture, out cap)))
{
    Console.Error.WriteLine("usage: dotnet run --project benchmarks/Packfront.Comparison -c Release [-- CP_SAT_SECONDS]");
    return 2;
}
if (!File.Exists("Packfront.slnx"))
{
    Console.Error.WriteLine("Run this from the root of the checkout.");
    return 2;
}

using var programs = new Programs();
var tables = new Tables(programs);
tables.StartUp();
if (programs.Sketch is null)
{
    Console.Error.WriteLine("The other tables need the public instances and the sketch in ../shared, which is absent.");
    return 0;
}
tables.BesideTheSketch();
if (cap > 0)
{
    tables.BesideCpSat(TimeSpan.FromSeconds(cap));
}
return 0;
