using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Domain.Dependencies;
using ArchUnitNET.Loader;
using IdfRaster.App;
using IdfRaster.Gis;
using IdfRaster.Studies.Charts;
using Mono.Cecil;

namespace IdfRaster.Cli.Tests;

/// <summary>Holds the compiled code to the layout in docs/architecture.md.</summary>
public sealed partial class ArchitectureTests
{
    private const string Foundation = "IdfRaster";

    /// <summary>Each folder may use those on the lines above it, and none on its own line.</summary>
    private static readonly string[][] Order =
    [
        [Foundation],
        ["Grids", "Rain"],
        ["Methods", "Surfaces", "Areas", "Places"],
        ["Frequency", "Storms", "Accuracy", "Uncertainty"],
        ["Calibration", "Flows"],
        ["Gis.Disk"],
        ["Gis.Vocabulary"],
        ["Gis.Storage", "Gis.Tables"],
        ["Gis.SiteLists"],
        ["Gis.Gauges", "Gis.Depths", "Gis.Flows"],
        ["Gis", "Gis.Gdal"],
        ["Gis.Layers"],
        ["Gis.Regions"],
        ["Gis.Inputs"],
        ["Gis.Sites", "Gis.MapSets"],
        ["Gis.Answers"],
        ["Gis.Areas"],
        ["Gis.Jobs.*"],
        ["Gis.Jobs"],
        ["Studies.Charts", "Studies.Styles"],
        ["Studies.Contours"],
        ["Studies.Points", "Studies.Gauges", "Studies.Accuracy", "Studies.Flows", "Studies.Summaries", "Studies.Atlas"],
        ["Studies.Inspections", "Studies.Storms", "Studies.Sheets", "Studies.Web"],
        ["Studies.Books", "Studies.Documents"],
        ["Studies.Packages"],
        ["Studies.Jobs.Atlas", "Studies.Jobs.Contours", "Studies.Jobs.Report", "Studies.Jobs.Files"],
        ["Studies.Jobs.Study"],
        ["Studies"],
        ["App.Messages"],
        ["App.Hosting"],
        ["App.Maps"],
        ["App.Asking"],
        ["App.Studies"],
        ["App"],
        ["Cli.Messages"],
        ["Cli.Output"],
        ["Cli.Options"],
        ["Cli.Help", "Cli.Commands"],
        ["Cli"],
    ];

    internal static readonly System.Reflection.Assembly[] Assemblies =
    [
        typeof(Duration).Assembly, typeof(Idf).Assembly, typeof(Chart).Assembly,
        typeof(AppServer).Assembly, typeof(Program).Assembly,
    ];

    private static readonly Architecture Product = new ArchLoader().LoadAssemblies(Assemblies).Build();

    /// <summary>A type parameter is no reference: ArchUnitNET takes the T of one generic for that of another.</summary>
    private static IEnumerable<ITypeDependency> Dependencies =>
        Product.Types.Where(IsOurs).SelectMany(type => type.Dependencies)
            .Where(use => use.Target is not ArchUnitNET.Domain.GenericParameter);

    [Fact]
    public void References_point_one_way()
    {
        var ours = Dependencies.Where(use => IsOurs(use.Target) && FolderOf(use.Origin) != FolderOf(use.Target)).ToList();
        Assert.Contains(ours, use => use.Origin.Name == "MapsCommand" && use.Target.Name == "MapJob");
        IsNone(ours.Where(use => Level(use.Target) >= Level(use.Origin)));
    }

    [Fact]
    public void The_core_touches_no_files_and_only_the_terminal_the_console()
    {
        IsNone(Dependencies.Where(
            use => use.Origin.Assembly.Name.Split(',')[0] == Foundation && FileType().IsMatch(use.Target.FullName)));
        IsNone(Dependencies.Where(use => use.Target.FullName == "System.Console" && FolderOf(use.Origin) != "Cli.Output"));
    }

    [Fact]
    public void Only_the_binding_calls_GDAL() => IsNone(Dependencies.Where(
        use => use.Target.Namespace?.FullName == "IdfRaster.Gis.Gdal.Native" && FolderOf(use.Origin) != "Gis.Gdal"));

    /// <summary>The public constructors that take text are for callers. Ours would give an error in one language.</summary>
    [Fact]
    public void No_error_is_made_from_plain_text() => IsNone(Dependencies.OfType<MethodCallDependency>().Where(
        use => use.Origin.Name != nameof(WorkFailure) && PlainError().IsMatch(use.TargetMember.FullName)));

    /// <summary>In an ordinary interpolated string, a message would come out in English whoever reads it.</summary>
    [Fact]
    public void No_message_is_put_in_an_ordinary_string() => Assert.Empty(
        from assembly in Assemblies
        from type in ModuleDefinition.ReadModule(assembly.Location).GetTypes()
        from method in type.Methods.Where(method => method.HasBody)
        from call in method.Body.Instructions.Select(instruction => instruction.Operand).OfType<GenericInstanceMethod>()
        where call.Name == "AppendFormatted" && call.GenericArguments[0].Name is nameof(Message) or nameof(Setting)
        select method.FullName);

    [Fact]
    public void Every_job_is_a_function_from_a_request_to_a_result()
    {
        var jobs = new[] { typeof(Idf).Assembly, typeof(Chart).Assembly }.SelectMany(assembly => assembly.GetTypes())
            .Where(type => !type.IsPublic && type.Name.EndsWith("Job", StringComparison.Ordinal)).ToList();
        Assert.InRange(jobs.Count, 13, int.MaxValue);
        Assert.All(jobs, job => Assert.Contains(job.GetMethods(), method =>
            method is { Name: "Run", IsStatic: true }
            && method.GetParameters() is [var request, var context]
            && request.ParameterType.Name.EndsWith("Request", StringComparison.Ordinal)
            && context.ParameterType == typeof(JobContext)
            && method.ReturnType.Name.EndsWith("Result", StringComparison.Ordinal)));
    }

    private static void IsNone(IEnumerable<ITypeDependency> uses)
    {
        string[] found = [.. uses.Select(use => $"{use.Origin.FullName} uses {use.Target.FullName}").Distinct()];
        Assert.True(found.Length == 0, string.Join('\n', found));
    }

    private static bool IsOurs(IType type) => type.Namespace?.FullName.Split('.')[0] == Foundation;

    /// <summary>The two public facades keep the namespaces that they were released in, and lie in other folders.</summary>
    private static string FolderOf(IType type) => type.FullName.Split('+')[0] switch
    {
        "IdfRaster.IdfCurves" => "Methods",
        "IdfRaster.Gis.Idf" => "Gis.Jobs",
        _ => type.Namespace.FullName switch
        {
            Foundation or "IdfRaster.Arithmetic" or "IdfRaster.Text" or "IdfRaster.Messages" or "IdfRaster.Settings" =>
                Foundation,
            "IdfRaster.Frequency.Screening" or "IdfRaster.Frequency.Regional" or "IdfRaster.Frequency.Diagnostics" => "Frequency",
            "IdfRaster.Gis.Gdal.Native" => "Gis.Gdal",
            string other => other[(Foundation.Length + 1)..],
        },
    };

    private static int Level(IType type)
    {
        string folder = FolderOf(type);
        string listed = folder.StartsWith("Gis.Jobs.", StringComparison.Ordinal) ? "Gis.Jobs.*" : folder;
        int level = Array.FindIndex(Order, line => line.Contains(listed));
        Assert.True(level >= 0, $"The folder {folder} has no place in the order.");
        return level;
    }

    [GeneratedRegex(@"^System\.IO\.(File|Directory|Path|Stream)")]
    private static partial Regex FileType();

    [GeneratedRegex(@"(InputException|\.IOException)::\.ctor\(System\.String")]
    private static partial Regex PlainError();
}
