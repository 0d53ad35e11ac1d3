using System.Runtime.InteropServices;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Jobs.Diagnosis;

/// <summary>Checks the installation. A fault is part of the result, since what was found before it helps to mend it.</summary>
internal static class DiagnosisJob
{
    public static DiagnosisResult Run(DiagnosisRequest request, JobContext context)
    {
        context.Opened([]);
        context.Cancellation.ThrowIfCancellationRequested();
        var result = new DiagnosisResult(
            RuntimeInformation.FrameworkDescription,
            RuntimeInformation.RuntimeIdentifier,
            [.. BundledRegions.All],
            BundledRegions.Folder);
        try
        {
            result = result with { Gdal = Installation(request.Drivers) };
            GdalLibrary.Driver("COG");
            return result with { LambertName = Lambert().Name };
        }
        catch (WorkFailure failure)
        {
            return result with { Fault = failure.Text };
        }
    }

    private static GdalInstallation Installation(IEnumerable<string> drivers) => new(
        GdalLibrary.Version,
        GdalLibrary.FilePath,
        GdalLibrary.DataFolder,
        GdalLibrary.ProjVersion,
        GdalLibrary.ProjFolders,
        [.. drivers.Select(driver => (driver, GdalLibrary.HasDriver(driver)))]);

    /// <summary>Mexico's Lambert projection, tried on its own origin: 102 W, 12 N is at 2,500,000 m east, 0 m north.</summary>
    private static Crs Lambert()
    {
        try
        {
            var lambert = Crs.Parse("EPSG:6372", Setting.Crs);
            var (x, y) = Projection.Between(Crs.Wgs84, lambert).Apply(-102, 12);
            if (double.Hypot(x - 2_500_000, y) < 5)
            {
                return lambert;
            }

            throw new WorkFailure(DiagnosisMessages.LambertWrong);
        }
        catch (InputException error)
        {
            throw new WorkFailure(DiagnosisMessages.LambertUnresolved, error);
        }
    }
}
