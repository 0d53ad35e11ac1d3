using IdfRaster.Arithmetic;

namespace IdfRaster.Methods;

/// <summary>Chen's a, b (minutes) and c, as functions of R.</summary>
internal abstract class ChenCoefficients(string name)
{
    /// <summary>Conde et al. (2014), who write them in p = 100 R.</summary>
    public static ChenCoefficients Conde { get; } = new Polynomials(
        "conde", new Interval(0.10, 0.80), scale: 100,
        a: [-1.5, 0.6662, -1.6250e-2, 5.2777e-4, -4.1666e-6],
        b: [-11.25, 0.9551, -2.4770e-2, 4.1527e-4, -2.7083e-6],
        c: [0.1628, 0.019, -0.00012]);

    /// <summary>Attributed to Campos-Aranda. They run wild above R = 0.60.</summary>
    public static ChenCoefficients Campos { get; } = new Polynomials(
        "campos", new Interval(0.10, 0.60), scale: 1,
        a: [-2.297536, 100.0389, -432.5438, 1256.228, -1028.902],
        b: [-9.845761, 96.94864, -341.4349, 757.9172, -598.7461],
        c: [-0.06498345, 5.069294, -16.08111, 29.09596, -20.06288]);

    /// <summary>
    /// What <c>calibrate</c> fits to Genovez and Pegoraro's (2001) intensity ratios, without their three orographic groups.
    /// </summary>
    public static ChenCoefficients SaoPaulo { get; } = new CoefficientTable(
        "sao-paulo",
        r: [0.463, 0.521, 0.595, 0.694],
        a: [37.6731, 43.581, 68.5125, 75.0375],
        b: [17.7725, 20.1432, 28.0757, 27.5999],
        c: [0.829598, 0.871813, 0.946801, 0.968358]);

    public static IReadOnlyList<ChenCoefficients> BuiltIn { get; } = [Conde, Campos, SaoPaulo];

    public string Name => name;

    public abstract Interval RRange { get; }

    /// <summary>The coefficients at R, or at the nearer limit of <see cref="RRange"/>.</summary>
    public abstract (T A, T B, T C) At<T>(T r)
        where T : struct, IReal<T>;

    /// <summary>Polynomials in scale × R, constant term first.</summary>
    private sealed class Polynomials(string name, Interval range, double scale, double[] a, double[] b, double[] c)
        : ChenCoefficients(name)
    {
        public override Interval RRange => range;

        public override (T A, T B, T C) At<T>(T r)
        {
            T p = range.Hold(r) * scale;
            return (Evaluate(a, p), Evaluate(b, p), Evaluate(c, p));
        }

        private static T Evaluate<T>(double[] terms, T p)
            where T : struct, IReal<T>
        {
            T sum = 0;
            for (int power = terms.Length - 1; power >= 0; power--)
            {
                sum = (sum * p) + terms[power];
            }

            return sum;
        }
    }
}
