namespace IdfRaster.Gis.Jobs.Diagnosis;

/// <summary>What is found wrong with an installation.</summary>
internal static class DiagnosisMessages
{
    public static Message LambertUnresolved => new(
        $"EPSG:6372 does not resolve. {MendProjDatabase}", $"No se reconoce EPSG:6372. {MendProjDatabase}");

    public static Message LambertWrong => new(
        $"EPSG:6372 gives wrong coordinates. {MendProjDatabase}", $"EPSG:6372 da coordenadas erróneas. {MendProjDatabase}");

    public static Message MendProjDatabase => new(
        $"PROJ's database, proj.db, is missing or belongs to another installation. Remove the variables PROJ_DATA and "
        + $"PROJ_LIB, or set them to the folder that came with this GDAL.",
        $"La base de datos de PROJ, proj.db, falta o pertenece a otra instalación. Quite las variables PROJ_DATA y "
        + $"PROJ_LIB, o ponga en ellas la carpeta que se instaló con este GDAL.");
}
