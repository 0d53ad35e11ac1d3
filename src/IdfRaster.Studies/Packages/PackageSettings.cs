namespace IdfRaster.Studies.Packages;

/// <summary>The setting that asks an atlas or a study for its package.</summary>
internal static class PackageSettings
{
    extension(Setting)
    {
        public static Setting<bool> Package => new("package", Values.Flag)
        {
            Help = () => new(
                $"Also write package.zip, to hand in: GIS layers, metadata, a QGIS project and the documents.",
                $"Escribe además package.zip, para entregar: capas de SIG, metadatos, proyecto de QGIS y documentos."),
        };
    }
}
