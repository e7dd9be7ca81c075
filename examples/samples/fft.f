C     Singleton's test of his FFT (1969): transform random numbers,
C     transform them back, divide by N, and see how far they have moved.
C
C     The round trip is a matter of rounding, so it depends on the
C     machine. In double precision expect a few times 1E-16. A routine
C     that did nothing but scale could pass that test, so the frequency
C     K = 1 is also compared with its sum, taken term by term.
C
C     Each line of the deck is a length, and these are from his table.
C     His routine stopped at a prime factor above 23. This one takes
C     any length: try 9973, a prime.
      PROGRAM TRIP
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (NMAX=65536, PI=3.141592653589793D0)
      DIMENSION A(0:NMAX-1), B(0:NMAX-1), A0(0:NMAX-1), B0(0:NMAX-1)
C
      SEED = 1969
      PRINT '(A)', '     N  RMS ERROR  ERROR AT K = 1'
   10 READ (*,*,END=40) N
      IF (N.LT.2 .OR. N.GT.NMAX) THEN
        PRINT '(A,I6)', 'N MUST BE FROM 2 TO', NMAX
        STOP 1
      END IF
C
C     The data are A + iB, each part normal with variance 1.
      SUMA = 0
      SUMB = 0
      DO 20 J = 0, N-1
        RADIUS = SQRT(-2*LOG(UNIF(SEED)))
        ANGLE = 2*PI*UNIF(SEED)
        A0(J) = RADIUS*COS(ANGLE)
        B0(J) = RADIUS*SIN(ANGLE)
        A(J) = A0(J)
        B(J) = B0(J)
C       To multiply by EXP(2*PI*i*J/N) is to add to the angle.
        SUMA = SUMA + RADIUS*COS(ANGLE + 2*PI*J/N)
        SUMB = SUMB + RADIUS*SIN(ANGLE + 2*PI*J/N)
   20 CONTINUE
C
C     For one sequence NTOT, N and NSPAN are the same. The last
C     argument is the sign of the exponent. Neither call scales.
      CALL FFT (A, B, N, N, N, 1)
C     A typical term of the transform is SQRT(N) in size.
      FIRST = SQRT(((A(1)-SUMA)**2 + (B(1)-SUMB)**2)/N)
      CALL FFT (A, B, N, N, N, -1)
C
      SQUARE = 0
      DO 30 J = 0, N-1
        SQUARE = SQUARE + (A(J)/N-A0(J))**2 + (B(J)/N-B0(J))**2
   30 CONTINUE
      PRINT '(I6,1PE11.1,E16.1)', N, SQRT(SQUARE/(2*N)), FIRST
      GO TO 10
   40 CONTINUE
      END
C
C     A random number strictly between 0 and 1. It advances SEED.
      DOUBLE PRECISION FUNCTION UNIF (SEED)
      DOUBLE PRECISION SEED
      SEED = MOD(48271*SEED, 2147483647D0)
      UNIF = SEED/2147483647
      END
