C     The Helmholtz equation in a box, by D03FAF:
C
C       Uxx + Uyy + Uzz + LAMBDA*U = F
C       0 < X < 1,   0 < Y < 2*PI,   0 < Z < PI/2
C
C     U is given at both ends in X and on the floor, dU/dZ is given on
C     the lid, and Y is periodic. F is made so that the solution is
C     X**4*SIN(Y)*COS(Z). Each line of the deck is one grid: refine
C     one direction at a time, to find which holds most of the error.
C
C     NAG's manual gives 5.176553E-04 for L = 16, M = 32, N = 20 and
C     LAMBDA = -2.
      PROGRAM BOX
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (MOST=64, PI=3.141592653589793D0)
      PARAMETER (LWRK=2*(MOST+1)*MOST+10*MOST+6)
      DIMENSION U(0:MOST,0:MOST,0:MOST), SLOPE(0:MOST,0:MOST)
      DIMENSION UNUSED(1), W(LWRK)
C     The solution, and the part of it that varies with Y and Z.
      WAVE(J,K) = SIN(2*PI*J/M)*COS(PI*K/(2*N))
      EXACT(I,J,K) = (DBLE(I)/L)**4*WAVE(J,K)
C
      READ *, ELMBDA
      PRINT '(A)', '    L    M    N  LARGEST ERROR'
   10 READ (*,*,END=80) L, M, N
      IF (MIN(L,M,N).LT.5 .OR. MAX(L,M,N).GT.MOST) THEN
        PRINT '(A,I4)', 'L, M AND N MUST BE FROM 5 TO', MOST
        STOP 1
      END IF
C
C     One array takes both the known values of U and, elsewhere, F.
      DO 40 I = 0, L
        X = DBLE(I)/L
        DO 30 J = 0, M
          SLOPE(I,J) = -EXACT(I,J,0)
          DO 20 K = 0, N
            IF (I.EQ.0 .OR. I.EQ.L .OR. K.EQ.0) THEN
              U(I,J,K) = EXACT(I,J,K)
            ELSE
              U(I,J,K) = (12*X**2 + (ELMBDA-2)*X**4)*WAVE(J,K)
            END IF
   20     CONTINUE
   30   CONTINUE
   40 CONTINUE
C
C     The codes: 1, two values; 0, periodic; 2, value and derivative.
C     IFAIL = -1 asks for a message, and no stop, if anything is wrong.
C     Here that can only be the warning that LAMBDA is positive.
      IFAIL = -1
      CALL D03FAF (0D0, 1D0, L, 1, UNUSED, UNUSED,
     &  0D0, 2*PI, M, 0, UNUSED, UNUSED,
     &  0D0, PI/2, N, 2, UNUSED, SLOPE,
     &  ELMBDA, MOST+1, MOST+1, U, PERTRB, W, LWRK, IFAIL)
C
      WORST = 0
      DO 70 K = 0, N
        DO 60 J = 0, M
          DO 50 I = 0, L
            WORST = MAX(WORST, ABS(U(I,J,K) - EXACT(I,J,K)))
   50     CONTINUE
   60   CONTINUE
   70 CONTINUE
      PRINT '(3I5,1PE15.6)', L, M, N, WORST
      GO TO 10
   80 CONTINUE
      END
