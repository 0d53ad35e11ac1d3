namespace IdfRaster;

/// <summary>
/// A setting or an input file cannot be used. The message is written for the user: it names the cause and the remedy.
/// </summary>
public sealed class InputException : Exception
{
    /// <summary>Creates the error from a sentence that names the cause and the remedy.</summary>
    public InputException(string message)
        : base(message)
    {
    }

    /// <summary>Creates the error, keeping the lower-level failure that revealed it.</summary>
    public InputException(string message, Exception innerException)
        : base(message, innerException)
    {
    }
}
