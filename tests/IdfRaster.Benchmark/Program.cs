using IdfRaster.Benchmark;

// usage: IdfRaster.Benchmark [PART...]. It prints Markdown, and fails if the peers' values differ from ours.
string work = Directory.CreateDirectory(Repository.File("artifacts/bench")).FullName;
var bench = new Bench(work);
var maps = new NationalMaps(bench);
var points = new Points(bench);
var others = new OtherCommands(bench);
(string Name, Action Run)[] parts =
[
    ("maps", maps.Default), ("study", new StudyTimes(bench).Run), ("scripts", maps.Scripts), ("atlas", maps.Atlas),
    ("demo", maps.Demo), ("scale", maps.Scale), ("finest", maps.Finest), ("point", points.OnePlace),
    ("sites", points.Sites), ("memory", new LargeInputs(bench).Run),
    ("fits", others.Fits), ("others", others.Others),
    ("app", () => AppClicks.Run(work).GetAwaiter().GetResult()),
];
if (args.Except(parts.Select(part => part.Name)).Any())
{
    Console.Error.WriteLine($"The parts are: {string.Join(", ", parts.Select(part => part.Name))}.");
    return 2;
}

try
{
    Console.WriteLine(
        $"{Environment.ProcessorCount} cores, .NET {Environment.Version}, {GdalPrograms.Run("gdalinfo --version").Trim()}");
    foreach (var (name, run) in parts.Where(part => args.Length == 0 || args.Contains(part.Name)))
    {
        Console.WriteLine($"\n## {name}");
        run();
    }
}
finally
{
    Directory.Delete(work, recursive: true);
}

return 0;
