using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Jobs.Diagnosis;

namespace IdfRaster.Cli.Commands;

internal static class DoctorCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Verb("doctor", DoctorMessages.Summary, "idfraster doctor");
        command.SetAction(_ => Run(terminal));
        return command;
    }

    private static void Run(Terminal terminal)
    {
        var result = DiagnosisJob.Run(new DiagnosisRequest(), terminal.Context());
        terminal.PrintFacts([.. Facts(result)]);
        if (result.Fault is { } fault)
        {
            throw new WorkFailure(fault);
        }
    }

    private static IEnumerable<(Message Label, Message Value)> Facts(DiagnosisResult result)
    {
        yield return (Message.Verbatim(Product.Name), DoctorMessages.Program(Product.Version, result.Framework, result.Platform));
        yield return (DoctorMessages.Regions, DoctorMessages.RegionsIn(result.Regions, result.RegionFolder));
        if (result.Gdal is { } gdal)
        {
            var data = gdal.DataFolder is null ? DoctorMessages.NotFound : Message.Verbatim(gdal.DataFolder);
            var formats = gdal.Drivers.Select(
                driver => driver.IsPresent ? Message.Verbatim(driver.Name) : DoctorMessages.MissingFormat(driver.Name));
            yield return (Message.Verbatim("GDAL"), Message.Verbatim(gdal.Version));
            yield return (DoctorMessages.GdalLibrary, Message.Verbatim(gdal.Library));
            yield return (DoctorMessages.GdalData, data);
            yield return (Message.Verbatim("PROJ"), Message.Verbatim(gdal.ProjVersion));
            yield return (DoctorMessages.ProjData, Message.Verbatim(string.Join(Path.PathSeparator, gdal.ProjFolders)));
            yield return (DoctorMessages.Formats, Message.Join(", ", formats));
        }

        if (result.LambertName is { } name)
        {
            yield return (Message.Verbatim("EPSG:6372"), DoctorMessages.Resolves(name));
        }
    }
}
