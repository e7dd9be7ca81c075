C     Sequences as sums of quarter waves, by C06HCF.
C
C     Wave K is SIN((2*K-1)*PI*J/(2*N)). It is zero at J = 0 and level
C     at J = N, like the air's motion in a pipe that is closed at one
C     end. The forward transform finds how much of each wave a sequence
C     holds, and the backward one adds the waves up again.
C
C     The deck has the three sequences of NAG's manual, which gives
C     0.7304 0.2078 0.1150 ... for the first transform. Last, they are
C     rebuilt from their KEEP longest waves alone, which smooths them.
C     Raise KEEP to N, and the data return.
      PROGRAM PIPE
      PARAMETER (MMAX=16, NMAX=128)
      DOUBLE PRECISION X(MMAX*NMAX), SMOOTH(MMAX*NMAX)
      DOUBLE PRECISION TRIG(2*NMAX), WORK(MMAX*NMAX)
C
      READ *, M, N, KEEP
      IF (MIN(M,N).LT.1 .OR. M.GT.MMAX .OR. N.GT.NMAX) THEN
        PRINT 900, MMAX, NMAX
        STOP 1
      END IF
C     The M sequences are interleaved: each has every Mth element of X.
      READ (*,*,IOSTAT=IOS) ((X(K), K = I, M*N, M), I = 1, M)
      IF (IOS.NE.0) THEN
        PRINT '(A,I5,A)', 'THE DECK MUST GO ON WITH', M*N, ' NUMBERS'
        STOP 1
      END IF
C
C     'I' fills TRIG with sines and cosines, and 'S' uses them again.
C     IFAIL = 0 asks for a message and a stop if anything is wrong.
      IFAIL = 0
      CALL C06HCF ('F', M, N, X, 'I', TRIG, WORK, IFAIL)
      CALL SHOW ('TRANSFORMS', M, N, X)
C
C     Element K of X belongs to wave (K-1)/M + 1.
      DO 10 K = 1, M*N
        SMOOTH(K) = 0
        IF ((K-1)/M.LT.KEEP) SMOOTH(K) = X(K)
   10 CONTINUE
      CALL C06HCF ('B', M, N, X, 'S', TRIG, WORK, IFAIL)
      CALL SHOW ('BROUGHT BACK', M, N, X)
      CALL C06HCF ('B', M, N, SMOOTH, 'S', TRIG, WORK, IFAIL)
      CALL SHOW ('FROM THE LONGEST WAVES', M, N, SMOOTH)
C
  900 FORMAT ('M MUST BE FROM 1 TO',I3,', AND N FROM 1 TO',I4)
      END
C
C     Prints each sequence as a row. Here the same storage is X(M,N).
      SUBROUTINE SHOW (TITLE, M, N, X)
      CHARACTER*(*) TITLE
      DOUBLE PRECISION X(M,N)
      PRINT '(A)', TITLE
      DO 10 I = 1, M
        PRINT '(I3,(T4,8F9.4))', I, (X(I,J), J = 1, N)
   10 CONTINUE
      END
