namespace IdfRaster;

/// <summary>
/// A setting or an input file cannot be used. The message is written for the user: it names the cause and the remedy.
/// </summary>
public sealed class InputException : Exception
{
    /// <summary>Creates the error from a sentence that names the cause and the remedy.</summary>
    public InputException(string message)
        : base(message) => Text = Messages.Message.Verbatim(message);

    /// <summary>Creates the error, keeping the lower-level failure that revealed it.</summary>
    public InputException(string message, Exception innerException)
        : base(message, innerException) => Text = Messages.Message.Verbatim(message);

    internal InputException(Message text, Exception? innerException = null)
        : base(text.English, innerException) => Text = text;

    /// <summary>The message in every language.</summary>
    internal Message Text { get; }

    /// <summary>Set where the remedy is to choose among some places.</summary>
    internal PlaceQuestion? Question { get; init; }
}
