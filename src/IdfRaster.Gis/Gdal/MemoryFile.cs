using IdfRaster.Gis.Gdal.Native;

namespace IdfRaster.Gis.Gdal;

/// <summary>Bytes that GDAL can open as a file of this name.</summary>
internal sealed unsafe class MemoryFile : IDisposable
{
    public MemoryFile(string name, ReadOnlySpan<byte> bytes)
    {
        using var errors = GdalErrors.Watch();
        Path = $"/vsimem/{Guid.NewGuid():N}/{name}";
        void* copy = Cpl.VSICalloc((nuint)bytes.Length, 1);
        errors.CheckRead(copy != null, name);
        bytes.CopyTo(new Span<byte>(copy, bytes.Length));
        nint file = Cpl.VSIFileFromMemBuffer(Path, copy, (ulong)bytes.Length, takeOwnership: 1);
        errors.CheckRead(file != 0 && Cpl.VSIFCloseL(file) == 0, name);
    }

    public string Path { get; }

    public void Dispose()
    {
        using var errors = GdalErrors.Watch();
        _ = Cpl.VSIRmdirRecursive(Path[..Path.LastIndexOf('/')]);
    }
}
